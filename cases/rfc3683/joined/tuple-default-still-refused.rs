//@ spec: rfc3681+rfc3683
//@ check-fail
// The join gives tuple variants the derive, not defaults.
#[derive(Default)]
enum Route { #[default] Detour(u16 = 3) } //~ ERROR rfc3681.field.no-tuple

fn main() {}
