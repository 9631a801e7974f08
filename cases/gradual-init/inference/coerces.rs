//@ spec: gradual-init
//@ run-pass
// An assigned value coerces to its field's type, although that type is learnt later.
struct Text<'a> { bytes: &'a [u8] }
fn length(text: Text) -> usize { text.bytes.len() }

fn main() {
    let text;
    text.bytes = &[1, 2, 3];
    println!("{}", length(text));
}
