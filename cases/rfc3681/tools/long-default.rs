//@ spec: rfc3681
//@ run-pass
// A default keeps its value when it is so long that a formatter must break it over lines.
pub struct Oven { pub name: &'static str = "a very long name that does not fit on the line of its field", pub steps: [u8; 6] = { let mut steps = [0; 6]; let mut i = 0; while i < 6 { steps[i] = i as u8 + 1; i += 1; } steps } }

fn main() {
    let oven = Oven { .. };
    println!("{} {}", oven.name, oven.steps.iter().sum::<u8>());
}
