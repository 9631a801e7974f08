//@ spec: rfc3681+rfc3683
//@ check-fail
// With both RFCs, `..` still does not call `Default::default()` for a field with no default.
#[derive(Default)]
enum Route { #[default] Planned { miles: u16 = 3, toll: bool } }

fn main() {
    let _ = Route::Planned { .. }; //~ ERROR rfc3681.rest.needs-default
}
