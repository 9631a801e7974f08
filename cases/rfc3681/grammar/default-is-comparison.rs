//@ spec: rfc3681
//@ run-pass
// A default is a whole expression, so it may hold `==` and `<`.
struct Probe { same: bool = 1 == 2, less: bool = 1 < 2 }

fn main() {
    let probe = Probe { .. };
    println!("{} {}", probe.same, probe.less);
}
