//@ spec: derive-manual-default
//@ run-pass
// A positional default is any constant expression.
const fn percent(n: u16) -> u16 { n * 255 / 100 }
#[derive(Default)]
struct Opacity(u16 = percent(40));

fn main() {
    println!("{}", Opacity::default().0);
}
