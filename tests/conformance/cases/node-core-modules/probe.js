// Each probe's result, or its error, is compared with the snapshot that Jest wrote in Node.
module.exports = (probes) =>
  test.each(Object.keys(probes))('%s', async (name) => {
    const outcome = await (async () => probes[name]())().catch((error) => ({
      threw: `${error.name} (${error.code}): ${error.message}`,
    }));
    expect(outcome).toMatchSnapshot();
  });
