lockfileVersion: "9.0"

settings:
  autoInstallPeers: true
  excludeLinksFromLockfile: false

importers:
  .:
    dependencies:
      pnpm:
        specifier: 10.34.10
        version: 10.34.10

packages:
  pnpm@10.34.10:
    resolution:
      {
        integrity: sha512-0/VP2B0ZRYbSINWus5ieYnqjzQrYomFiuuKkpuCkF41emQVtjTP2MDSwYz2pQsf1n4Q7q6Nxapg3qCbJqqAeSg==,
      }
    engines: { node: ">=18.12" }
    hasBin: true

snapshots:
  pnpm@10.34.10: {}
