//@ spec: rfc3683
//@ check-fail
// Alone, this proposal adds no syntax.
enum Route { Detour { miles: u16 = 2 } } //~ ERROR stable.field.no-default

fn main() {}
