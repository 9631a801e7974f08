//@ spec: rfc3681
//@ rule: rfc3681.default.coerces
//@ run-pass
// An optional callback may default to `None`, or to a closure that coerces to `dyn Fn`.
struct Button<'a> {
    on_press: Option<&'a dyn Fn(u8) -> u8> = None,
    on_release: Option<&'a dyn Fn(u8) -> u8> = Some(&|n| n + 1),
}
fn main() {
    let step = 10;
    let add = |n| n + step;
    for button in [Button { .. }, Button { on_press: Some(&add), .. }] {
        println!("{:?} {:?}", button.on_press.map(|f| f(1)), button.on_release.map(|f| f(1)));
    }
}
