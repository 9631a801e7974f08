//@ spec: rfc3683
//@ check-fail
// Even a lone variant needs the mark.
#[derive(Default)] //~ ERROR stable.derive.needs-variant
enum Route { Detour(u16) }

fn main() {}
