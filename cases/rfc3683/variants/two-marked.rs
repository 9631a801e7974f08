//@ spec: rfc3683
//@ check-fail
// Only one variant may be the `#[default]`.
#[derive(Default)] //~ ERROR stable.derive.one-variant
enum Route { #[default] Direct, #[default] Detour(u16) }

fn main() {}
