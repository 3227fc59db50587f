(* The limit on memory. The extracted checker cannot count what it allocates, so a timer in command.ml looks at the heap. *)

let mebibyte : int = 1 lsl 20
let free : int = 1024 * mebibyte
let per_byte : int = 200
let most : int = 16384 * mebibyte
let token_bytes : int ref = ref 0
let allow_for (size : int) : unit = token_bytes := !token_bytes + size

let check () : unit =
  let { Gc.heap_words; stack_size; _ } = Gc.quick_stat () in
  let allowed = min most (free + (per_byte * !token_bytes)) in
  if (heap_words + stack_size) * (Sys.word_size / 8) > allowed then
    Problem.stop Past_limit ""
      (if allowed = most then Printf.sprintf "past a limit: more than %d MiB of memory" (most / mebibyte)
       else
         Printf.sprintf "past a limit: more than %d MiB of memory, beyond that allowed for the length of the input"
           (free / mebibyte))
