// A grid on paper. Each group is a table of its own, so that its name is repeated on every page that it reaches.

import { classOf, totalWidth, widthOf, type GridColumn, type Group } from "./columns.ts";
import { GroupRow } from "./Grid.tsx";

/** A group with no name has no heading. */
export function Printed({ columns, groups }: { columns: GridColumn[]; groups: Group[] }) {
  // Several tables need their widths set, for their columns to line up.
  const share = (column: GridColumn) =>
    groups.length > 1 ? { width: `${(100 * widthOf(column)) / totalWidth(columns)}%` } : undefined;
  return groups.map((group) => (
    <table class="plan-table">
      <thead>
        {group.name && (
          <tr class="group">
            <GroupRow group={group} columns={columns} />
          </tr>
        )}
        <tr>
          {columns.map((column) => (
            <th scope="col" class={classOf(column)} style={share(column)}>
              {column.label}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {group.rows.map((row) => (
          <tr>
            {columns.map((column) => (
              <td class={classOf(column)}>{column.show(row)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  ));
}
