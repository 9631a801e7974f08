//@ spec: gradual-init
//@ run-pass
// The value coerces to the field's type, although that is learnt later.
struct Text<'a> { bytes: &'a [u8] }
fn length(text: Text) -> usize { text.bytes.len() }

fn main() {
    let text;
    text.bytes = &[1, 2, 3];
    println!("{}", length(text));
}
