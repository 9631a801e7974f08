//@ spec: rfc3681
//@ run-pass
// A macro may end its literal in `..`, after any number of fields.
struct Text { size: u8 = 12, bold: bool = false }
macro_rules! text { ($($name:ident = $value:expr),*) => { Text { $($name: $value,)* .. } }; }

fn main() {
    println!("{} {}", text!().size, text!(bold = true, size = 30).size);
}
