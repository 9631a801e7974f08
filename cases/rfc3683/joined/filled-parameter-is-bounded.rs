//@ spec: rfc3681+rfc3683
//@ check-fail
// With RFC 3681, the derive bounds a parameter of a `#[default]` field that has no default.
struct Map;
#[derive(Default)]
enum Route<M> { #[default] Planned { map: Option<M>, miles: u8 = 3 } }

fn main() {
    let _: Route<Map> = Default::default(); //~ ERROR stable.type.bounds
}
