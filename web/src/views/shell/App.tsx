import { FilePicker } from "../../ui/FilePicker.tsx";
import { IconButton } from "../../ui/Icon.tsx";
import { dialog } from "../../ui/Dialog.tsx";
import { dismiss, notices } from "../../ui/notices.ts";
import { mode } from "../../work/document.ts";
import { book } from "../../work/orders/book.ts";
import { importFiles } from "../import/Import.tsx";
import { OrdersView } from "../orders/OrdersView.tsx";
import { PrintedOrders } from "../orders/PrintedOrders.tsx";
import { Report } from "../table/Report.tsx";
import { TableView } from "../table/TableView.tsx";
import { Worksheet } from "../worksheet/Worksheet.tsx";
import { embedded, EmbeddedFooter } from "./Embedded.tsx";
import { Header } from "./Header.tsx";
import { OrdersHeader } from "./OrdersHeader.tsx";

function Notices() {
  return (
    <div class="notices" role="alert">
      {notices.value.map(({ level, text }) => (
        <p key={text} class={`message heading ${level}`}>
          <span>{text}</span>
          <IconButton icon="close" label="Dismiss" onClick={() => dismiss(text)} />
        </p>
      ))}
    </div>
  );
}

const OpenDialog = () => <>{dialog.value}</>;

export function App() {
  const orders = book.value;
  return (
    <>
      {orders ? <OrdersHeader book={orders} /> : !embedded && <Header />}
      <Notices />
      {orders ? <OrdersView book={orders} /> : mode.value === "table" ? <TableView /> : <Worksheet />}
      {embedded && <EmbeddedFooter />}
      {orders ? <PrintedOrders book={orders} /> : <Report />}
      <FilePicker onPick={importFiles} />
      <OpenDialog />
    </>
  );
}
