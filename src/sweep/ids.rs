//! The ids of the things that a sweep makes.

use crate::collections::id_type;

id_type! {
    /// Names a wave. Waves are numbered as they are made.
    pub WaveId
}

id_type! {
    /// Names an event of the queue: first those known from the start, then circle events as they are queued.
    pub EventId
}

id_type! {
    /// Names a vertex. Vertices are numbered as the sweep finds them, and keep their ids in the finished diagram.
    pub VertexId
}

id_type! {
    /// Names a [`Trace`](crate::sweep::Trace). Traces are numbered as they start.
    pub TraceId
}
