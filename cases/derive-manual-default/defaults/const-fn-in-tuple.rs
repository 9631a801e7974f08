//@ spec: derive-manual-default
//@ run-pass
//@ rule: derive-manual-default.default.const derive-manual-default.default.evaluated
// The default of a positional field may be any constant expression, such as a `const fn` call.
const fn percent(n: u16) -> u16 { n * 255 / 100 }
#[derive(Default)]
struct Opacity(u16 = percent(40));

fn main() {
    println!("{}", Opacity::default().0);
}
