//@ spec: rfc3681
//@ run-pass
// A struct with defaults is one item fragment.
macro_rules! with_default { ($item:item) => { #[derive(Default)] $item }; }
with_default! { struct Text { size: u8 = 12 } }

fn main() {
    println!("{}", Text::default().size);
}
