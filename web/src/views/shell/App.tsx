import { IconButton } from "../../ui/Icon.tsx";
import { dialog } from "../../ui/Dialog.tsx";
import { dismiss, notices } from "../../ui/notices.ts";
import { mode } from "../../work/document.ts";
import { Report } from "../table/Report.tsx";
import { TableView } from "../table/TableView.tsx";
import { Worksheet } from "../worksheet/Worksheet.tsx";
import { embedded, EmbeddedFooter } from "./Embedded.tsx";
import { Header } from "./Header.tsx";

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
  return (
    <>
      {!embedded && <Header />}
      <Notices />
      {mode.value === "table" ? <TableView /> : <Worksheet />}
      {embedded && <EmbeddedFooter />}
      <Report />
      <OpenDialog />
    </>
  );
}
