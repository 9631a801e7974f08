//@ spec: rfc3683
//@ check-fail
// And it still may not be non-exhaustive.
#[derive(Default)]
enum Route {
    #[default]
    #[non_exhaustive]
    Detour { miles: u16 }, //~ ERROR stable.derive.exhaustive-variant
}

fn main() {}
