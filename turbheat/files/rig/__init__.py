"""A laboratory's table: which rig it is from, and its runs reduced by `turbheat.lab`."""
