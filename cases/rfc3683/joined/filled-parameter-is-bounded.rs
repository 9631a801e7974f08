//@ spec: rfc3681+rfc3683
//@ check-fail
// A parameter in a field with no default is bounded.
struct Map;
#[derive(Default)]
enum Route<M> { #[default] Planned { map: Option<M>, miles: u8 = 3 } }

fn main() {
    let _: Route<Map> = Default::default(); //~ ERROR stable.type.bounds
}
