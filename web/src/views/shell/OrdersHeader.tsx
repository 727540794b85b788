// The header over an order list.

import type { Book } from "../../../../wasm/src/orders/index.ts";
import { dialog } from "../../ui/Dialog.tsx";
import { pickFiles } from "../../ui/FilePicker.tsx";
import { Icon, IconButton } from "../../ui/Icon.tsx";
import { Menu } from "../../ui/Menu.tsx";
import { narrow } from "../../ui/screen.ts";
import { Typed } from "../../ui/Typed.tsx";
import { earlierBooks, laterBooks, redoChange, undoChange } from "../../work/orders/book.ts";
import { needsCopy, saveBookFile } from "../../work/orders/keeping.ts";
import { list } from "../../work/orders/list.ts";
import { reviewImport } from "../import/Import.tsx";
import { Chooser } from "../library/Chooser.tsx";
import { EarlierWork } from "../library/EarlierWork.tsx";
import { AddItem } from "../orders/ItemDialogs.tsx";
import { PlacedOrders } from "../orders/PlacedOrders.tsx";
import { exportList, place, printOrders } from "../orders/sending.tsx";
import { rename } from "../orders/Settings.tsx";
import { Theme } from "./Theme.tsx";

function FileButtons({ book }: { book: Book }) {
  const hasOrders = list.value?.lines.some(({ order }) => order > 0);
  return (
    <>
      <button onClick={() => (dialog.value = <Chooser />)}>New…</button>
      <button onClick={pickFiles}>Open new files or a saved list…</button>
      <button onClick={reviewImport}>Check how the files are read…</button>
      <button onClick={() => (dialog.value = <EarlierWork />)}>Your earlier work…</button>
      <button onClick={saveBookFile}>Save everything as one file</button>
      <hr />
      <button onClick={() => (dialog.value = <AddItem />)}>Add an item…</button>
      <button disabled={book.orders.length === 0} onClick={() => (dialog.value = <PlacedOrders />)}>
        Placed orders…
      </button>
      <hr />
      <button disabled={!hasOrders} onClick={() => void place().then((orders) => orders.length && printOrders(orders))}>
        Place and print every order
      </button>
      <button onClick={() => print()}>Print drafts, and place nothing</button>
      <button onClick={() => void exportList("xlsx")}>Export the whole list as xlsx</button>
      <button onClick={() => void exportList("csv")}>Export the whole list as CSV</button>
      <hr />
      <Theme />
    </>
  );
}

export function OrdersHeader({ book }: { book: Book }) {
  const reminder = "A browser may clear its storage. A file keeps your sales, decisions and orders.";
  return (
    <header class="over-orders">
      <button class="skip" onClick={() => document.querySelector<HTMLElement>("[role=grid]")?.focus()}>
        Skip to the list
      </button>
      {!narrow.value && <span class="brand">Lotwise</span>}
      <button
        class="soft model"
        aria-haspopup="dialog"
        title="Choose a model"
        onClick={() => (dialog.value = <Chooser />)}
      >
        Orders <Icon name="down" />
      </button>
      <span class="title">
        <Typed
          snug
          aria-label="Your firm's name"
          placeholder="Your firm's name"
          text={book.name}
          onType={(text, finished) => finished === "left" && rename(text)}
        />
      </span>
      <div class="actions">
        <IconButton icon="undo" label="Undo" disabled={earlierBooks.value.length === 0} onClick={undoChange} />
        {!narrow.value && (
          <IconButton icon="redo" label="Redo" disabled={laterBooks.value.length === 0} onClick={redoChange} />
        )}
        <Menu label="File">
          <FileButtons book={book} />
        </Menu>
        {needsCopy.value && !narrow.value && (
          <span class="badge warning" role="status" title={reminder}>
            Your changes are only in this browser
          </span>
        )}
        {(needsCopy.value || !narrow.value) && (
          <button class="primary" title={reminder} onClick={saveBookFile}>
            {narrow.value ? "Save" : "Save a file"}
          </button>
        )}
      </div>
    </header>
  );
}
