image: {digest: "sha256:0123456789abcdef0123456789abcdef0123456789abcdef0123456789abcdef"}
auth: {issuerUri: "https://issuer.example:8443/realm", requiredScope: reserving, caFile: /etc/company/ca.pem}
envFrom: [{configMapRef: {name: settings, optional: true}}]
extraVolumes: [{name: company, configMap: {name: company-ca}}]
extraVolumeMounts: [{name: company, mountPath: /etc/company, readOnly: true}]
serviceAccount: {create: true, annotations: {note: reserving}}
priorityClassName: finance
ingress: {enabled: true, host: runoff.example, path: /runoff/}
networkPolicy: {enabled: true}
