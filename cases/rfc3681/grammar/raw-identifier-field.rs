//@ spec: rfc3681
//@ run-pass
// A raw identifier may name a field with a default.
struct Token { r#type: u8 = 7, r#match: bool = true }

fn main() {
    let token = Token { r#match: false, .. };
    println!("{} {}", token.r#type, token.r#match);
}
