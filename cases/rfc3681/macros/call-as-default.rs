//@ spec: rfc3681
//@ run-pass
// A default may be a macro call.
macro_rules! twice { ($n:expr) => { $n * 2 }; }
struct Build { jobs: u8 = twice!(1 + 2), tag: &'static str = concat!("v", 7) }

fn main() {
    let build = Build { .. };
    println!("{} {}", build.jobs, build.tag);
}
