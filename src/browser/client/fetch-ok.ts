/** Like `fetch`, but also throws if the server answers with an error status. */
export async function fetchOk(address: string | URL, request?: RequestInit): Promise<Response> {
  const response = await fetch(address, request);
  if (!response.ok) throw new Error(`${address}: ${response.status}`);
  return response;
}
