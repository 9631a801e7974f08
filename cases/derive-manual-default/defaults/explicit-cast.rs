//@ spec: derive-manual-default
//@ run-pass
//@ rule: derive-manual-default.default.unifies
// A default is not coerced, but a cast can give it the field's type.
fn same(n: u8) -> u8 { n }
#[derive(Default)]
struct Curve { map: fn(u8) -> u8 = same as fn(u8) -> u8, knots: &'static [u8] = &[4u8] as &[u8] }

fn main() {
    let curve = Curve::default();
    println!("{}", (curve.map)(curve.knots[0]));
}
