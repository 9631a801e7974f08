//@ spec: rfc3683
//@ check-fail
// The `#[default]` variant still may not be `#[non_exhaustive]`.
#[derive(Default)]
enum Route {
    #[default]
    #[non_exhaustive]
    Detour { miles: u16 }, //~ ERROR stable.derive.exhaustive-variant
}

fn main() {}
