//@ spec: rfc3681
//@ run-pass
// A borrowed literal of constants lives for `'static`.
struct Page { width: u16 = 210 }
fn standard() -> &'static Page { &Page { .. } }

fn main() {
    println!("{}", standard().width);
}
