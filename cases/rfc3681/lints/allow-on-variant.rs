//@ spec: rfc3681
//@ run-pass
// A level further out covers the default too.
enum Sample {
    #[allow(overflowing_literals)]
    Clipped { peak: i8 = 128 },
}

fn main() {
    let Sample::Clipped { peak } = Sample::Clipped { .. };
    println!("{peak}");
}
