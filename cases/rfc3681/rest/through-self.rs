//@ spec: rfc3681
//@ run-pass
// `Self { .. }` in an impl takes the type's defaults.
struct Timer { minutes: u8 = 25, label: char }
impl Timer {
    fn new(label: char) -> Self { Self { label, .. } }
}

fn main() {
    let timer = Timer::new('w');
    println!("{} {}", timer.minutes, timer.label);
}
