//@ spec: rfc3683
//@ check-fail
// RFC 3683 alone does not let a field have a default.
enum Route { Detour { miles: u16 = 2 } } //~ ERROR stable.field.no-default

fn main() {}
