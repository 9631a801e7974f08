//@ spec: rfc3681
//@ run-pass
// The `..` of a literal may reach a macro as a token.
struct Text { size: u8 = 12 }
macro_rules! build { ($($inside:tt)*) => { Text { $($inside)* } }; }

fn main() {
    println!("{}", build!(..).size);
}
