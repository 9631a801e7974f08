//@ spec: rfc3683
//@ check-fail
// The derive needs `#[default]` even on an enum's only variant.
#[derive(Default)] //~ ERROR stable.derive.needs-variant
enum Route { Detour(u16) }

fn main() {}
