//@ spec: derive-manual-default
//@ run-pass
// Unifying infers a literal's type and a variant's arguments, and a string needs no coercion.
#[derive(Debug, Default)]
struct Layer { id: u64 = 1, mask: Option<i8> = Some(-1), name: &'static str = "base" }

fn main() {
    println!("{:?}", Layer::default());
}
