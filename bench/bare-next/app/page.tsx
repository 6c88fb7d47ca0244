/** A prerendered table and nothing else, to measure our server against. ROWS brings it to our page's size. */
export default function Page() {
  const rows = Array.from({ length: Number(process.env.ROWS) }, (_, index) => index + 1);
  return (
    <table>
      <tbody>
        {rows.map((row) => (
          <tr key={row}>
            <td className="rank">{row}</td>
            <td className="team">{`Team ${(row * 2654435761).toString(36)}`}</td>
            <td className="marbles">{(row * 7919) % 701}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
