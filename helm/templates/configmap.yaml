apiVersion: v1
kind: ConfigMap
metadata:
  {{- include "runoff.metadata" . | nindent 2 }}
data:
  application.yaml: |
    {{- include "runoff.settings" . | nindent 4 }}
  {{- with .Values.auth.publicKey }}
  public.pem: {{ quote . }}
  {{- end }}
