//@ spec: derive-manual-default
//@ run-pass
// A default's type is inferred from its field, and a string literal needs no coercion.
#[derive(Debug, Default)]
struct Layer { id: u64 = 1, mask: Option<i8> = Some(-1), name: &'static str = "base" }

fn main() {
    println!("{:?}", Layer::default());
}
