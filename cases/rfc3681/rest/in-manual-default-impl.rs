//@ spec: rfc3681
//@ run-pass
// A hand-written `Default` may use `..` and compute the rest.
struct Log { lines: Vec<u8>, limit: usize = 64 }
impl Default for Log {
    fn default() -> Self { Self { lines: vec![0], .. } }
}

fn main() {
    let log = Log::default();
    println!("{:?} {}", log.lines, log.limit);
}
