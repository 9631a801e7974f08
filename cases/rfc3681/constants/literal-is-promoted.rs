//@ spec: rfc3681
//@ run-pass
// A borrowed literal that is made of constants and defaults lives for `'static`.
struct Page { width: u16 = 210 }
fn standard() -> &'static Page { &Page { .. } }

fn main() {
    println!("{}", standard().width);
}
