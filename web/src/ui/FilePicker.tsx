// The page's one way to choose files from disk.

export const pickFiles = (): void => document.querySelector<HTMLInputElement>("input[type=file]")?.click();

export const FilePicker = ({ onPick }: { onPick: (files: FileList | null) => void }) => (
  <input
    type="file"
    hidden
    multiple
    accept=".json,.csv,.tsv,.txt,.xlsx,.xlsm,.xls,.xml,.htm,.html,.mhtml"
    onChange={({ currentTarget }) => {
      onPick(currentTarget.files);
      currentTarget.value = "";
    }}
  />
);
