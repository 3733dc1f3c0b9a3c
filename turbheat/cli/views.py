"""A command for each view, made from its inputs, and the list of methods."""

from pathlib import Path

import click

from turbheat.base.methods import CATALOGUE
from turbheat.cases import as_json, solve
from turbheat.cli.output import (
    format_option,
    print_columns,
    print_csv,
    print_json,
    print_table,
    print_text,
    temperatures_option,
)
from turbheat.cli.points import FLAGS, own_points, points_options
from turbheat.inputs.declared import Input, Number, temperature_names
from turbheat.inputs.likely_units import DEGREES, TEMPERATURES
from turbheat.inputs.links import write_link
from turbheat.inputs.spelling import has_unit
from turbheat.report.case import Case


def _option(each: Input) -> click.Option:
    default = "" if isinstance(each, Number) and each.required else each.default_text
    text = f"{each.label}: {each.allowed}. {each.help}".strip() + (f" [default: {default}]" if default else "")
    metavar = "NUMBER" if isinstance(each, Number) else "NAME"
    return click.Option([f"--{each.name.replace('_', '-')}", each.name], metavar=metavar, help=text)


def command(view: type[Case]) -> click.Command:
    @click.command(view.name, help=view.question, short_help=view.question, params=list(map(_option, view.inputs)))
    @format_option("table", "json", "csv")
    @click.option(
        "--plot",
        type=click.Path(dir_okay=False, path_type=Path),
        metavar="FILE.html",
        help="Also write the plots as one page that needs no network.",
    )
    @points_options
    @temperatures_option()
    def run(style: str, plot: Path | None, temperatures: str | None, **inputs: str | None) -> None:
        about_points = {name: inputs.pop(name) for name in FLAGS}
        if temperatures:
            unit, names = DEGREES[TEMPERATURES.parse(temperatures)], temperature_names(view.inputs)
            inputs |= {name: f"{text} {unit}" for name in names if (text := inputs[name]) and not has_unit(text)}
        case = solve(view.name, **inputs)
        points, deviations = own_points(case, about_points) or (None, None)
        if plot:
            from turbheat.dashboard.standalone import write_plots  # here, since it imports Panel

            write_plots(view.name, inputs, plot, points)
        {"table": _print_case, "json": lambda case: print_json(as_json(case)), "csv": _print_csv}[style](case)
        if deviations and style == "table":
            print_table(deviations)

    return run


def _print_case(case: Case) -> None:
    shown = [result for result in case.results.values() if result.place != "table"]
    click.echo(f"{case.question}\n{write_link(type(case), case.values)}\n")
    print_columns(
        [
            (e.name, e.title, e.symbol, " ".join(e.shown(case.units)), "" if e.in_range else "outside its range")
            for e in shown
        ]
    )
    click.echo()
    for note in case.notes:
        print_text(f"{'Warning' if note.warning else 'Note'}: {note.text}")
    for table in [*case.slow_tables(), *case.tables()]:
        print_table(table, case.units)
    if steps := case.steps():
        click.echo("\nWorked solution")
        for number, (title, text) in enumerate(steps, 1):
            print_text(f"{number}. {title}: {text}")


def _print_csv(case: Case) -> None:
    data = as_json(case)
    if curve := data.get("sweep"):  # in SI and °C, like all the rest
        print_csv([list(curve), *zip(*curve.values(), strict=True)])
        return
    units = {each.name: each.quantity.si or "1" for each in case.inputs if isinstance(each, Number)}
    rows = [("name", "value", "unit", "in_range", "kind")]
    rows += [(name, value, units.get(name, ""), "", "input") for name, value in data["inputs"].items()]
    results = data["results"]
    results |= {alias: results[name] for name, alias in case.csv_aliases.items() if name in results}
    rows += [(name, e["value"], e["unit"], str(e["in_range"]).lower(), "result") for name, e in results.items()]
    print_csv(rows + [("note", note, "", "", "note") for note in data["notes"]])


@click.command()
@format_option("table", "json", "csv")
def methods(style: str) -> None:
    """List every method with its range and source."""
    records = [
        {
            "name": key,
            "title": method.title,
            "range": method.range,
            "source": method.source.citation,
            "doi": method.source.doi,
            "equation": r" \\ ".join(method.equation),
            "corrections": method.corrections,
            "limits": method.limits,
        }
        for key, method in sorted(CATALOGUE.items())
    ]
    if style == "json":
        print_json(records)
    elif style == "csv":
        print_csv([list(records[0]), *(list(record.values()) for record in records)])
    else:
        rows = [(key, each.title, each.source.short, each.range) for key, each in sorted(CATALOGUE.items())]
        print_columns([("Name", "Method", "Source", "Range"), *rows])
