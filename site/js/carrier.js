// What goes with the reader from tab to tab: each view's last link, and the case that the views share.
export class Carrier {
  links = {};
  case = {};

  // A view's defaults are nobody's case, so only what a link or an edit has set is carried.
  note(reply, visit) {
    this.links[reply.view] = reply.givenLink;
    const shared = JSON.stringify(reply.shared);
    visit.sharedAtFirst ??= shared;
    visit.isOwn ||= shared !== visit.sharedAtFirst || ((visit.isChosen || visit.typedEarly) && !reply.isUsual);
    if (reply.shared.units === "us" || (reply.shared.units && this.case.units)) this.case.units = reply.shared.units;
    if (visit.isOwn) this.case = { ...this.case, ...reply.shared };
  }
}
