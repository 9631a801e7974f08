//@ spec: rfc3681+rfc3683
//@ check-fail
// `..` does not learn to call `Default::default()`.
#[derive(Default)]
enum Route { #[default] Planned { miles: u16 = 3, toll: bool } }

fn main() {
    let _ = Route::Planned { .. }; //~ ERROR rfc3681.rest.needs-default
}
