import { useEffect, useState } from "preact/hooks";
import { newId } from "../../../../wasm/src/orders/index.ts";
import type { Arguments, Question, Reply } from "../../engine/order-service.ts";
import { listedBook, listLane } from "../../work/orders/list.ts";

/** Asks about the list on screen, and again whenever that changes. The last reply stays until the next has come. */
export function useAnswer<Name extends Question>(name: Name, ...rest: Arguments<Name>): Reply<Name> {
  const [reply, setReply] = useState<Reply<Name>>({});
  const book = listedBook.value;
  useEffect(() => {
    let wanted = true;
    void listLane
      .run(newId(), async (session) => (wanted && book ? session.ask(name, book, ...rest) : undefined))
      .then((fresh) => wanted && fresh && setReply(fresh));
    return () => (wanted = false);
  }, [book, ...rest]);
  return reply;
}
