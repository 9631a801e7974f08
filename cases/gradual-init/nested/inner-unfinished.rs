//@ spec: gradual-init
//@ check-fail
// An unfinished inner struct leaves the outer one unfinished.
struct Stop { hour: u8, minute: u8 }
struct Trip { leave: Stop, fare: u8 }

fn main() {
    let trip: Trip;
    trip.leave.hour = 8;
    trip.fare = 3;
    drop(trip); //~ ERROR gradual-init.use.whole
}
