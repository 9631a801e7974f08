//@ spec: stable
//@ run-pass
// Each field takes its type's default.
#[derive(Debug, Default)]
struct Stats { hits: u32, name: String, best: Option<f32>, pair: (bool, i8) }

fn main() {
    println!("{:?}", Stats::default());
}
