//@ spec: gradual-init
//@ run-pass
// A finished inner struct can be borrowed before the outer one is finished.
#[derive(Debug)]
struct Stop { hour: u8, minute: u8 }
struct Trip { leave: Stop, fare: u8 }

fn main() {
    let trip: Trip;
    trip.leave.hour = 8;
    trip.leave.minute = 5;
    println!("{:?}", trip.leave);
    trip.fare = 3;
}
