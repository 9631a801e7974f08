//@ spec: rfc3681
//@ run-pass
// The `..` may arrive as a token.
struct Text { size: u8 = 12 }
macro_rules! build { ($($inside:tt)*) => { Text { $($inside)* } }; }

fn main() {
    println!("{}", build!(..).size);
}
