//@ spec: rfc3681+rfc3683
//@ check-fail
// With both RFCs, a field of a tuple variant still may not have a default.
#[derive(Default)]
enum Route { #[default] Detour(u16 = 3) } //~ ERROR rfc3681.field.no-tuple

fn main() {}
