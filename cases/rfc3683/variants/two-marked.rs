//@ spec: rfc3683
//@ check-fail
// Still exactly one variant.
#[derive(Default)] //~ ERROR stable.derive.one-variant
enum Route { #[default] Direct, #[default] Detour(u16) }

fn main() {}
